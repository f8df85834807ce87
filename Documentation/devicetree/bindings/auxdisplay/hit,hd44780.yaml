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
  or eight data lines.

properties:
  compatible:
    const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    description: The E strobe.
    maxItems: 1

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: Read or write. Leave it out where the pin is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: Switches the light.
    maxItems: 1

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
      row. It is 40 unless rows share a line of RAM, and then the panel's width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  hit,oscillator-hz:
    description: The slowest that the controller's own clock may run.
    minimum: 10000
    maximum: 1000000
    default: 190000

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios
  - display-width-chars
  - display-height-chars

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
