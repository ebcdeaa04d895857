// A host that calls the generated header's upload function on the simulated core.
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "Vtop.h"

static void tick(Vtop *core) {
    core->aclk = 0;
    core->eval();
    core->aclk = 1;
    core->eval();
}

static uint32_t bus_read(Vtop *core, uint32_t offset) {
    core->s_axi_araddr = offset;
    core->s_axi_arvalid = 1;
    while (!core->s_axi_arready) tick(core);
    tick(core);
    core->s_axi_arvalid = 0;
    while (!core->s_axi_rvalid) tick(core);
    if (core->s_axi_rresp) exit(3);
    return core->s_axi_rdata;
}

static void bus_write(Vtop *core, uint32_t offset, uint32_t value) {
    core->s_axi_awaddr = offset;
    core->s_axi_wdata = value;
    core->s_axi_awvalid = core->s_axi_wvalid = 1;
    while (!core->s_axi_awready) tick(core);
    tick(core);
    core->s_axi_awvalid = core->s_axi_wvalid = 0;
    while (!core->s_axi_bvalid) tick(core);
    if (core->s_axi_bresp) exit(3);
}

#define LUT_READ(base, offset) bus_read((Vtop *)(base), offset)
#define LUT_WRITE(base, offset, value) bus_write((Vtop *)(base), offset, value)
#include "software/lut.h"

static std::vector<uint32_t> read_image(const char *path) {
    std::vector<uint32_t> words(LUT_IMAGE_HEADER_WORDS + LUT_IMAGE_DATA_WORDS);
    FILE *file = fopen(path, "rb");
    words.resize(fread(words.data(), 4, words.size(), file));
    fclose(file);
    return words;
}

static unsigned long long convert(Vtop *core, uint32_t pixel, bool starts_frame) {
    core->s_axis_tdata = pixel;
    core->s_axis_tuser = starts_frame;
    core->s_axis_tvalid = 1;
    tick(core);
    core->s_axis_tvalid = 0;
    while (!core->m_axis_tvalid) tick(core);
    return core->m_axis_tdata;
}

// Arguments: a pixel, then any of an image's path, "frame" and "pixel".
int main(int count, char **arguments) {
    Vtop core;
    core.aresetn = 0;
    tick(&core);
    core.aresetn = core.s_axi_rready = core.s_axi_bready = core.m_axis_tready = 1;
    core.s_axi_wstrb = 0xf;
    tick(&core);
    for (int i = 2; i < count; i++) {
        std::string step = arguments[i];
        if (step == "frame" || step == "pixel") {
            printf("%llu\n", convert(&core, atoi(arguments[1]), step == "frame"));
        } else {
            std::vector<uint32_t> image = read_image(arguments[i]);
            printf("%d\n", lut_upload(&core, image.data(), image.size()));
        }
    }
}
