const uint8_t arrow[] = { 0b00100, 0b01110, 0b10101, 4, 4, 4, 4, 0 };
