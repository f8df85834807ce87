# SPDX-License-Identifier: GPL-2.0-only
name: Bug report
description: Something does not work as the manual says.
body:
  - type: textarea
    id: what
    attributes:
      label: What happened?
      description: Give the commands that you ran, what you expected, and what you got.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The report of "sudo lcdctl selftest"
      description: >-
        It holds no host name, user name or text from the screen. If there is no /dev/lcd,
        paste what "sudo lcdctl doctor" prints. If the install failed, paste its last lines
        and what "uname -rm" prints.
      render: text
    validations:
      required: true
