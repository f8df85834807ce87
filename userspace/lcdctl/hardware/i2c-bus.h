/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the machine's I2C buses and their devices. A bus is its number, and -1 means none. */
#ifndef LCDCTL_I2C_BUS_H
#define LCDCTL_I2C_BUS_H

#include <stdbool.h>

int open_i2c(int bus);
char *bus_folder(int bus);
char *bus_node(int bus);
int next_bus(int bus);
int bus_at(const char *node);
char *labelled_node(const char *label);
int header_bus(void);
int only_bus(void);
void list_buses(void);
char *client_folder(int bus, int address);
char *client_name(int bus, int address);
bool locate_client(const char *folder, int *bus, int *address);

#endif
