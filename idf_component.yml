version: "1.0.0"
description: Driver and graphics for 128x64 ST7920 and KS0108 LCD modules (12864), with Chinese text
license: MIT
tags: [lcd, display, st7920, ks0108]
dependencies:
  idf: ">=4.4"
files:
  exclude:
    - "bench/**/*"
    - "cli/**/*"
    - "convert/**/*"
    - "sim/**/*"
    - "tests/**/*"
    - "web/**/*"
