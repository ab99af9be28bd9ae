/* What the terminal shows at the end. */
#ifndef CLI_SIMULATE_SUMMARY_H
#define CLI_SIMULATE_SUMMARY_H

#include "output/report.h"
#include "settings.h"

void summary_print(FILE *stream, const report_t *report, const lcd12864_sim_glass_t *glass,
                   const settings_t *settings);
void summary_print_comparison(FILE *stream, const char *path, const lcd12864_sim_glass_t *expected,
                              const lcd12864_sim_glass_t *actual, lcd12864_sim_language_t language);
void summary_print_strict_failure(FILE *stream, lcd12864_sim_language_t language);

#endif
