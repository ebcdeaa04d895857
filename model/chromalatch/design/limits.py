"""The `[limits]` section: the most that `accuracy` may measure before it fails."""

from typing import Annotated

from pydantic import Field

from chromalatch.design.section import Section

Limit = Annotated[float, Field(ge=0)] | None


class LimitsSection(Section):
    max_delta_e: Limit = None
    p99_delta_e: Limit = None
    mean_delta_e: Limit = None
    max_code_error: Limit = None
    rms_code_error: Limit = None
    code_bias: Limit = None
    max_step: Limit = None
    p99_step: Limit = None
    gray_tint: Limit = None
    gray_reversals: Limit = None
    table_bits: Limit = None
