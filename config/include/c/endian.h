#pragma once
#include <__taintscan/base.h>
#include <stdint.h>

__TAINTSCAN_BEGIN_C
#define __LITTLE_ENDIAN 1234
#define __BIG_ENDIAN 4321
#define __BYTE_ORDER __BYTE_ORDER__
#define LITTLE_ENDIAN __LITTLE_ENDIAN
#define BIG_ENDIAN __BIG_ENDIAN
#define BYTE_ORDER __BYTE_ORDER
uint16_t htobe16(uint16_t), htole16(uint16_t), be16toh(uint16_t), le16toh(uint16_t);
uint32_t htobe32(uint32_t), htole32(uint32_t), be32toh(uint32_t), le32toh(uint32_t);
uint64_t htobe64(uint64_t), htole64(uint64_t), be64toh(uint64_t), le64toh(uint64_t);
__TAINTSCAN_END_C
