#!/bin/sh
# Icarus Verilog has no wheel, so it comes from the system's package manager.
command -v iverilog >/dev/null && exit 0
echo "Icarus Verilog is missing; trying to install it with the system's package manager."
root=
[ "$(id -u)" = 0 ] || root="sudo -n"
if command -v apt-get >/dev/null; then
    $root apt-get update -qq
    $root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq iverilog
elif command -v dnf >/dev/null; then
    $root dnf install -y iverilog
elif command -v pacman >/dev/null; then
    $root pacman -S --noconfirm iverilog
elif command -v brew >/dev/null; then
    brew install icarus-verilog
fi
command -v iverilog >/dev/null && exit 0
echo "*** ICARUS VERILOG COULD NOT BE INSTALLED: install the package iverilog yourself. ***" >&2
[ "${CI:-}" = true ] && exit 1
echo "*** ITS TESTS WILL BE SKIPPED. ***" >&2
