"""cocotb benches for an exported core. They see its ports only; `catalog` lists them."""
