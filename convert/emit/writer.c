#include "convert/emit/writer.h"

#include <ctype.h>
#include <string.h>

#include "convert/emit/names.h"

/* Plain arrays stand without the library, so they bring their own word for flash. */
static const char plain_preamble[] = "#ifndef LCD12864_STORED\n"
                                     "#if defined(__C51__) || defined(__CX51__)\n"
                                     "#define LCD12864_STORED code\n"
                                     "#elif defined(__SDCC_mcs51)\n"
                                     "#define LCD12864_STORED __code\n"
                                     "#elif defined(__AVR__)\n"
                                     "#define LCD12864_STORED __attribute__((__progmem__))\n"
                                     "#else\n"
                                     "#define LCD12864_STORED\n"
                                     "#endif\n"
                                     "#endif\n";

static void append_capitals(convert_buffer_t *source, const char *name)
{
    for (const char *at = name; *at; at++) {
        convert_append_number(source, (uint32_t)toupper((uint8_t)*at), 1);
    }
}

void convert_write_banner(const convert_writer_t *writer, convert_buffer_t *source)
{
    const bool is_assembly = writer->target->format == CONVERT_A51;
    const char *const margin = is_assembly ? ";" : " *";
    const char *const command = writer->target->command;
    convert_print(source,
                  "%s " CONVERT_SIGNATURE "; do not edit.\n%s Command: ", is_assembly ? ";" : "/*",
                  margin);
    convert_append_comment_text(source, command, strlen(command), is_assembly);
    for (const char *at = convert_string(&writer->about); *at; at += strspn(at, "\n")) {
        const size_t length = strcspn(at, "\n");
        convert_print(source, "\n%s ", margin);
        convert_append_comment_text(source, at, length, is_assembly);
        at += length;
    }
    convert_print(source, "%s", is_assembly ? "\n" : "\n */\n");
}

void convert_write_definition(convert_writer_t *writer, const char *format, ...)
{
    convert_buffer_t declarator = {0};
    va_list values;
    va_start(values, format);
    convert_vprint(&declarator, format, values);
    va_end(values);
    if (!writer->target->is_included) {
        convert_print(&writer->output->declarations, "extern %s;\n", convert_string(&declarator));
    }
    convert_print(&writer->body, "\n%s%s =", writer->target->is_included ? "static " : "",
                  convert_string(&declarator));
    convert_buffer_free(&declarator);
}

void convert_write_constant(convert_writer_t *writer, const char *suffix, size_t value)
{
    convert_print(&writer->output->declarations, "#define ");
    append_capitals(&writer->output->declarations, writer->target->name);
    convert_print(&writer->output->declarations, "_%s %zu\n", suffix, value);
}

void convert_write_bytes(convert_writer_t *writer, const uint8_t *bytes, size_t size)
{
    const bool is_assembly = writer->target->format == CONVERT_A51;
    for (size_t i = 0; i < size; i++) {
        const bool ends_line = i % 16 == 15 || i + 1 == size;
        if (is_assembly) {
            convert_print(&writer->body, "%s0%02XH%c", i % 16 ? "" : "    DB ", bytes[i],
                          ends_line ? '\n' : ',');
        } else {
            convert_print(&writer->body, "%s0x%02X,%c", i % 16 ? "" : "    ", bytes[i],
                          ends_line ? '\n' : ' ');
        }
    }
}

void convert_write_table(convert_writer_t *writer, const char *suffix, size_t count,
                         const uint32_t *values, bool is_hex)
{
    bool is_long = false;
    for (size_t i = 0; i < count; i++) {
        is_long = is_long || values[i] > 0xFFFF;
    }
    convert_write_definition(writer, "const unsigned %s %s %s_%s[%zu]", is_long ? "long" : "short",
                             writer->target->is_library ? "LCD12864_FLASH" : "LCD12864_STORED",
                             writer->target->name, suffix, count);
    convert_print(&writer->body, " {");
    for (size_t i = 0; i < count; i++) {
        convert_print(&writer->body, is_hex ? "%s0x%04X," : "%s%u,", i % 12 ? " " : "\n    ",
                      values[i]);
    }
    convert_print(&writer->body, "\n};\n");
}

/* The declarations come before the definitions so that C++ gives those C linkage too. */
static void write_c(const convert_writer_t *writer, const char *guard, const char *body,
                    convert_buffer_t *source)
{
    const convert_target_t *const target = writer->target;
    const char *const declarations = convert_string(&writer->output->declarations);
    convert_write_banner(writer, source);
    for (size_t line = 0; guard && line < 2; line++) {
        convert_print(source, "#%s LCD12864_%s_%s\n", line ? "define" : "ifndef", guard,
                      target->name);
    }
    convert_print(source, "\n%s",
                  target->is_library ? "#include \"lcd12864.h\"\n" : plain_preamble);
    if (target->is_included) {
        convert_print(source, "%s%s", *declarations ? "\n" : "", declarations);
    } else if (target->is_library) {
        convert_print(source, "\nLCD12864_BEGIN_C\n%sLCD12864_END_C\n", declarations);
    } else {
        convert_print(
            source,
            "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n%s#ifdef __cplusplus\n}\n#endif\n",
            declarations);
    }
    convert_print(source, "%s%s", body, guard ? "\n#endif\n" : "");
}

void convert_write_file(convert_writer_t *writer)
{
    convert_output_t *const output = writer->output;
    const convert_format_t format = writer->target->format;
    if (format == CONVERT_C) {
        write_c(writer, writer->target->is_included ? "DEFINED" : NULL,
                convert_string(&writer->body), &output->content);
        write_c(writer, "DECLARED", "", &output->header);
    } else {
        if (format == CONVERT_A51) {
            convert_write_banner(writer, &output->content);
        }
        convert_append(&output->content, writer->body.bytes, writer->body.size);
        /* Some readers of XBM want the #define first. */
        if (format == CONVERT_XBM) {
            convert_write_banner(writer, &output->content);
        }
    }
    convert_buffer_free(&writer->about);
    convert_buffer_free(&writer->body);
}
