/* Gives the status example a machine whose figures are known. The third sleep saves the glass as
 * screen.pbm and screen.png, and ends the program. $MODULE is serial, parallel or ks0108. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>

#include "fake_kernel.h"
#include "lcd12864_sim_output.h"

static unsigned seconds_slept;

static bool module_is(const char *name)
{
    const char *const module = getenv("MODULE");
    return module && strcmp(module, name) == 0;
}

__attribute__((constructor)) static void boot(void)
{
    const lcd12864_sim_config_t module = {.module = module_is("ks0108") ? LCD12864_SIM_KS0108
                                                                        : LCD12864_SIM_ST7920};
    fake_kernel_boot(&module, LCD12864_SIM_RST | (module_is("parallel") ? LCD12864_SIM_PSB : 0));
}

int __wrap_gethostname(char *name, size_t size)
{
    snprintf(name, size, "raspberrypi");
    return 0;
}

int __wrap_get_nprocs(void)
{
    return 4;
}

int __wrap_sysinfo(struct sysinfo *system)
{
    *system = (struct sysinfo){.uptime = 3 * 86400 + 4 * 3600 + 58 + (long)seconds_slept,
                               .loads = {(3 - seconds_slept) << SI_LOAD_SHIFT},
                               .totalram = 1000,
                               .freeram = 390};
    return 0;
}

int __wrap_statvfs(const char *path, struct statvfs *disk)
{
    (void)path;
    *disk = (struct statvfs){.f_blocks = 1000, .f_bavail = 580};
    return 0;
}

unsigned __wrap_sleep(unsigned seconds)
{
    lcd12864_sim_glass_t glass;
    lcd12864_sim_advance(fake_kernel.sim, fake_kernel.now_ns += seconds * UINT64_C(1000000000));
    seconds_slept += seconds;
    if (seconds_slept < 3) {
        return 0;
    }
    lcd12864_sim_glass(fake_kernel.sim, &glass);
    const bool saved = lcd12864_sim_save_pbm("screen.pbm", &glass) &&
                       lcd12864_sim_save_png("screen.png", &glass, LCD12864_SIM_YELLOW_GREEN);
    exit(fake_kernel_halt() == 0 && saved ? EXIT_SUCCESS : EXIT_FAILURE);
}
