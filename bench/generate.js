// Writes a seeded C project of a given size. It is made of services that each read, parse, check and use input, and
// that call a shared library and their neighbours, so the whole is one connected program.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const HELPERS_PER_SERVICE = 40;
const NEIGHBOURS = 8;

/** One service in this many forgets a check. */
const BUG_PERIOD = 10;

const COMMON_HEADER = `#ifndef COMMON_H
#define COMMON_H
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define LOG(...) fprintf(stderr, __VA_ARGS__)

uint32_t read_u32(const unsigned char *bytes);
size_t clamp_size(size_t size, size_t limit);
#endif
`;

const COMMON_SOURCE = `#include "common.h"

uint32_t read_u32(const unsigned char *bytes) {
  return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

size_t clamp_size(size_t size, size_t limit) {
  return size < limit ? size : limit;
}
`;

/** Gives whole numbers below a bound, the same for the same seed. */
function randomNumbers(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function statement(random, helper, service) {
  const constant = 2 + random(97);
  const neighbour = Math.max(0, service - 1 - random(NEIGHBOURS));
  const forms = [
    `total += state->counters[${random(16)}] * ${constant};`,
    `if (total > ${constant * 10}) {\n    total -= value;\n  } else {\n    state->counters[${random(16)}]++;\n  }`,
    `for (int at = 0; at < ${1 + random(16)}; at++) {\n    total ^= state->counters[at];\n  }`,
    `switch (value & 3) {\n  case 0: total++; break;\n  case 1: total *= ${constant}; break;\n  default: break;\n  }`,
    `if (state->verbose) LOG("step %u of %s\\n", total, state->name);`,
    helper > 0 ? `total += step${random(helper)}(state, total);` : 'total++;',
    `total += checksum${neighbour}(total);`,
  ];
  return forms[random(forms.length)];
}

function helper(random, index, service) {
  const body = Array.from({ length: 5 + random(8) }, () => `  ${statement(random, index, service)}`).join('\n');
  return `static unsigned step${index}(struct state${service} *state, unsigned value) {
  unsigned total = value;
${body}
  return total;
}
`;
}

function serviceSource(random, service, hasBug) {
  const first = Math.max(0, service - NEIGHBOURS);
  const includes = Array.from({ length: service - first + 1 }, (_, at) => `#include "service${first + at}.h"`);
  const helpers = Array.from({ length: HELPERS_PER_SERVICE }, (_, index) => helper(random, index, service));
  const state = `struct state${service} *state`;
  return `${includes.join('\n')}

unsigned checksum${service}(unsigned value) {
  return value * ${3 + 2 * random(50)} + ${random(1000)};
}

${helpers.join('\n')}
static void count(${state}, const unsigned char *packet) {
  uint32_t slot = read_u32(packet + 4);
  ${hasBug ? '/* The check is missing. */' : 'if (slot >= COUNT_OF(state->counters)) return;'}
  state->counters[slot] = step${HELPERS_PER_SERVICE - 1}(state, 1);
}

static void rename_service(${state}, const unsigned char *packet) {
  size_t size = clamp_size(read_u32(packet + 4), sizeof state->name - 1);
  memcpy(state->name, packet + 8, size);
  state->name[size] = 0;
}

static void (*const handlers[])(${state}, const unsigned char *packet) = {count, rename_service};

void serve${service}(int connection) {
  static struct state${service} state;
  unsigned char packet[256];
  while (recv(connection, packet, sizeof packet, 0) == sizeof packet) {
    if (packet[0] < COUNT_OF(handlers)) handlers[packet[0]](&state, packet);
  }
}
`;
}

function serviceHeader(service) {
  return `#ifndef SERVICE${service}_H
#define SERVICE${service}_H
#include "common.h"

struct state${service} {
  unsigned counters[16];
  char name[64];
  int verbose;
};

unsigned checksum${service}(unsigned value);
void serve${service}(int connection);
#endif
`;
}

/** Gives the path of the database, and how many lines and bugs the project has. */
export function generateProject(folder, { lines: wanted, seed }) {
  const random = randomNumbers(seed);
  const sources = [];
  let lines = 0;
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    lines += text.split('\n').length - 1;
    if (name.endsWith('.c')) sources.push(name);
  };
  for (const name of ['include', 'src']) mkdirSync(join(folder, name), { recursive: true });
  write('include/common.h', COMMON_HEADER);
  write('src/common.c', COMMON_SOURCE);
  let bugs = 0;
  for (let service = 0; lines < wanted; service++) {
    const hasBug = service % BUG_PERIOD === 0;
    if (hasBug) bugs++;
    write(`include/service${service}.h`, serviceHeader(service));
    write(`src/service${service}.c`, serviceSource(random, service, hasBug));
  }
  const database = join(folder, 'compile_commands.json');
  const entries = sources.map((file) => ({ directory: folder, file, arguments: ['cc', '-Iinclude', '-c', file] }));
  writeFileSync(database, JSON.stringify(entries, undefined, 2));
  return { database, lines, bugs };
}
