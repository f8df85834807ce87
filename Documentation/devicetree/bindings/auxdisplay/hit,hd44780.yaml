# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character displays with an HD44780-compatible controller

maintainers:
  - Hd44780 maintainers <maintainers@users.noreply.hd44780.example>

description:
  A panel of up to 80 characters for each controller, on a parallel bus of four
  or eight data lines. The bus is either GPIO lines, or the pins of a PCF8574 or
  MCP23008 on an I2C "backpack" that serves nothing else. The MCP23017 is that of
  Adafruit's RGB plate, and also has its backlight and five buttons. The AiP31068
  and the ST7032 speak I2C themselves.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - hit,hd44780-mcp23008
          - hit,hd44780-mcp23017
          - hit,hd44780-pcf8574
          - icore,aip31068
          - sitronix,st7032
      - items:
          - const: winstar,ws0010
          - enum:
              - hit,hd44780
              - hit,hd44780-mcp23008
              - hit,hd44780-pcf8574

  reg:
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: The E strobe.
      - description: That of a second controller, which has rows three and four.

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: Read or write. Leave it out where the pin is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: Switches the light.
    maxItems: 1

  backlight:
    description: A light that another device switches and dims.
    $ref: /schemas/types.yaml#/definitions/phandle

  hit,backlight-trigger:
    description:
      The name of an LED trigger that follows the light's switch. Other drivers'
      LEDs give it as their linux,default-trigger.
    $ref: /schemas/types.yaml#/definitions/string

  hit,rgb-address:
    description:
      The address of a PCA9633 on the display's I2C bus, whose outputs 2, 1 and 0
      are the light's red, green and blue. 0 means that there is none.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0x7f
    default: 0

  hit,backlight-timeout-ms:
    description: The light goes off this long after the text last changed. 0 is never.
    default: 0

  sitronix,contrast:
    description: The contrast to start with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 32

  sitronix,supply-5v:
    description: The module runs on 5 V, so its voltage booster must stay off.
    type: boolean

  display-width-chars:
    description: Columns. One controller has room for 20 on more than two rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Cells of display RAM for each row, which is also the address of the third
      row. It is a whole line of RAM unless rows share one, and then the panel's
      width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  hit,charset:
    description:
      The controller's font ROM. With any but "raw", text is UTF-8; with that,
      bytes are the ROM's own codes. The default is "raw" for hit,hd44780 and
      hit,hd44780-pcf8574, and else "a00".
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ raw, a00, a02, cyrillic, st7066-0b ]

  hit,boot-message:
    description:
      Text to show until a program takes over. If empty, the panel is left as it
      is. The default is the kernel's release.
    $ref: /schemas/types.yaml#/definitions/string

  hit,shutdown-message:
    description:
      Text to show as the machine goes down. If empty, the last frame stays. The
      default says whether it is a halt, a power-off or a reboot.
    $ref: /schemas/types.yaml#/definitions/string

  hit,oscillator-hz:
    description:
      The slowest that the controller's own clock may run. The default is 230000
      for the AiP31068, 270000 for the ST7032, and else 190000.
    minimum: 10000
    maximum: 1000000

  hit,strobe-ns:
    description:
      The least length of each phase of a bus cycle, for long wires and slow
      level shifters.
    maximum: 1000000

  hit,read-back:
    description:
      The bus may be read. rw-gpios alone does not say so, since a 5 V module
      drives 5 V onto the data lines.
    type: boolean

  hit,split-row:
    description: The right half of the only row is the controller's second line.
    type: boolean

  hit,pin-map:
    description: The expander's pin for each of RS, R/W, E, the light and DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 7

  hit,backlight-active-low:
    description: The backpack's light is on while its pin is low.
    type: boolean

required:
  - compatible
  - display-width-chars
  - display-height-chars

allOf:
  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780
    then:
      properties:
        reg: false
        hit,rgb-address: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
      dependencies:
        hit,read-back: [ rw-gpios ]
    else:
      properties:
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
        backlight-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780
              - hit,hd44780-mcp23017
              - icore,aip31068
              - sitronix,st7032
    then:
      properties:
        hit,pin-map: false
        hit,backlight-active-low: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780-mcp23008
              - hit,hd44780-mcp23017
              - icore,aip31068
              - sitronix,st7032
    then:
      properties:
        hit,read-back: false

  - if:
      properties:
        compatible:
          not:
            contains:
              const: sitronix,st7032
    then:
      properties:
        sitronix,contrast: false
        sitronix,supply-5v: false

additionalProperties: false

examples:
  - |
    auxdisplay {
        compatible = "hit,hd44780";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        hit,oscillator-hz = <250000>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
