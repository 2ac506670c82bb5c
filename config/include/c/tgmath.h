#pragma once
#include <complex.h>
#include <math.h>
