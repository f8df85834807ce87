# SPDX-License-Identifier: GPL-2.0-only
name: Hardware report
description: Tell us whether the driver works with your display. Either answer helps.
body:
  - type: input
    id: display
    attributes:
      label: Which display is it?
      description: Copy what is printed on its back, and on the chip of its backpack if it has one.
      placeholder: 1602A V2.0, with a PCF8574T backpack
    validations:
      required: true
  - type: input
    id: power
    attributes:
      label: How is it powered and wired?
      placeholder: 5 V, a level shifter, 20 cm of wire
  - type: textarea
    id: report
    attributes:
      label: The report of "sudo lcdctl selftest"
      description: >-
        Please answer its questions, and do not use --yes. The report holds no host name,
        user name or text from the screen.
      render: text
    validations:
      required: true
  - type: textarea
    id: more
    attributes:
      label: Anything else?
      description: If you answered no to a question, a photograph of that screen helps.
