/* The few registers of the STM32F103 that the example uses (reference manual RM0008). */
#ifndef REGISTERS_H
#define REGISTERS_H

#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

#define RCC_APB2ENR REGISTER(0x40021018u)
#define RCC_APB2ENR_IOPAEN (1u << 2)

#define GPIOA_CRL REGISTER(0x40010800u)  /* four bits for each of pins 0-7 */
#define GPIOA_BSRR REGISTER(0x40010810u) /* bits 0-15 set a pin, and bits 16-31 clear it */
#define GPIO_PUSH_PULL_10_MHZ 0x1u

#define SYSTICK_CTRL REGISTER(0xE000E010u)
#define SYSTICK_LOAD REGISTER(0xE000E014u)
#define SYSTICK_VAL REGISTER(0xE000E018u) /* counts down */
#define SYSTICK_RUN_AT_CPU_CLOCK 0x5u
#define SYSTICK_MASK 0xFFFFFFu

#endif
