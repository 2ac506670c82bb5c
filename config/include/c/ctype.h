#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
int isalnum(int), isalpha(int), isascii(int), isblank(int), iscntrl(int), isdigit(int), isgraph(int);
int islower(int), isprint(int), ispunct(int), isspace(int), isupper(int), isxdigit(int);
int toascii(int), tolower(int), toupper(int);
__TAINTSCAN_END_C
