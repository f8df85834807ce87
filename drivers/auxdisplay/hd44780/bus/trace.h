/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * These tracepoints show the traffic on the bus. A write is traced when it is handed to the
 * bus, which is before its strobe.
 */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM hd44780

#if !defined(HD44780_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define HD44780_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include "../plan/controller.h"

TRACE_DEFINE_ENUM(HD44780_OP_COMMAND);
TRACE_DEFINE_ENUM(HD44780_OP_DATA);
TRACE_DEFINE_ENUM(HD44780_OP_HOME);
TRACE_DEFINE_ENUM(HD44780_OP_SYNC);
TRACE_DEFINE_ENUM(HD44780_OP_WAKE);
TRACE_DEFINE_ENUM(HD44780_OP_SUPPLY);

TRACE_EVENT(hd44780_write,
	TP_PROTO(const struct device *dev, int chip, int kind, u8 value),
	TP_ARGS(dev, chip, kind, value),
	TP_STRUCT__entry(
		__array(char, device, 24)
		__field(u8, chip)
		__field(u8, kind)
		__field(u8, value)
	),
	TP_fast_assign(
		strscpy_pad(__entry->device, dev_name(dev), sizeof(__entry->device));
		__entry->chip = chip;
		__entry->kind = kind;
		__entry->value = value;
	),
	TP_printk("%s chip=%u %s 0x%02x", __entry->device, __entry->chip,
		  __print_symbolic(__entry->kind,
				   { HD44780_OP_COMMAND, "command" }, { HD44780_OP_DATA, "data" },
				   { HD44780_OP_HOME, "command" }, { HD44780_OP_SYNC, "sync" },
				   { HD44780_OP_WAKE, "sync" }, { HD44780_OP_SUPPLY, "command" }),
		  __entry->value)
);

TRACE_EVENT(hd44780_read,
	TP_PROTO(const struct device *dev, int chip, bool ram, int result),
	TP_ARGS(dev, chip, ram, result),
	TP_STRUCT__entry(
		__array(char, device, 24)
		__field(u8, chip)
		__field(bool, ram)
		__field(int, result)
	),
	TP_fast_assign(
		strscpy_pad(__entry->device, dev_name(dev), sizeof(__entry->device));
		__entry->chip = chip;
		__entry->ram = ram;
		__entry->result = result;
	),
	TP_printk("%s chip=%u %s %d", __entry->device, __entry->chip,
		  __entry->ram ? "data" : "status", __entry->result)
);

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH bus
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
