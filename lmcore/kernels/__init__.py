"""Kernel estimates of flood quantiles (Faucher 1999). Equation numbers in this package are that thesis's."""

from regfreq.lmcore.kernels.plotting import PLOTTING_FORMULAS, plotting_positions
from regfreq.lmcore.kernels.rules import RULES, fit_kernel
from regfreq.lmcore.kernels.shapes import KERNELS

__all__ = ["KERNELS", "PLOTTING_FORMULAS", "RULES", "fit_kernel", "plotting_positions"]
