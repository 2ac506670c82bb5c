#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
typedef unsigned char cc_t;
typedef unsigned speed_t, tcflag_t;
#define NCCS 32
struct termios { tcflag_t c_iflag, c_oflag, c_cflag, c_lflag; cc_t c_cc[NCCS]; };
#define BRKINT 2
#define INPCK 020
#define ISTRIP 040
#define ICRNL 0400
#define IXON 02000
#define OPOST 1
#define CS8 060
#define ISIG 1
#define ICANON 2
#define ECHO 010
#define IEXTEN 0100000
#define VTIME 5
#define VMIN 6
#define TCSANOW 0
#define TCSADRAIN 1
#define TCSAFLUSH 2
int tcgetattr(int, struct termios *), tcsetattr(int, int, const struct termios *), tcflush(int, int), tcdrain(int);
int cfsetispeed(struct termios *, speed_t), cfsetospeed(struct termios *, speed_t);
__TAINTSCAN_END_C
