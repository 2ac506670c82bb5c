# zlib. Where its sources are part of the program, they are analysed instead.
Version: 1
ReplacesBody: false

Summaries:
  - Name: gzopen
    WideName: gzopen_w
    Takes: const char *path, const char *mode
    Returns: { Stream: file }
    MayFail: true
  - Name: gzdopen
    Takes: int fd, const char *mode
    Returns: { Stream: file, Like: fd }
    MayFail: true
  - Name: gzread
    Takes: gzFile file, void *buffer, unsigned size
    Returns: { Measure: -1..size, Input: file, Transformed: true }
    Effects: { Write: buffer, Size: size, Delivered: result, Input: file, Transformed: true }
  - Name: gzfread
    Takes: void *buffer, size_t size, size_t count, gzFile file
    Returns: { Measure: 0..count, Input: file, Transformed: true }
    Effects: { Write: buffer, Size: size * count, Delivered: size * result, Input: file, Transformed: true }
  - Name: gzgets
    Takes: gzFile file, char *buffer, int size
    Returns: buffer
    MayFail: true
    Effects: { WriteString: buffer, Capacity: size, Input: file, Transformed: true }
  - Name: [gzgetc, gzgetc_]
    Takes: gzFile file
    Returns: { Number: -1..255, Input: file, Transformed: true }
  - Name: gzwrite
    Takes: gzFile file, const void *buffer, unsigned size
    Returns: { Number: 0..size }
    Effects: { Read: buffer, Size: size, Output: file }
  - Name: gzputs
    Takes: gzFile file, const char *text
    Effects: { Read: text, Output: file }
  - Name: gzprintf
    Takes: gzFile file, const char *format, ...
    Effects: { Print: format, Output: file }
  - Name: gzvprintf
    Takes: gzFile file, const char *format, va_list arguments
    Effects: { Print: format, Output: file }
  - Name: gzerror
    Takes: gzFile file, int *code
    Effects: { Write: code }
  - Name: [gzclose, gzclose_r, gzclose_w, gzeof, gzflush, gzrewind, gzseek, gztell, gzbuffer, gzputc, gzungetc]

  - Name: [uncompress, compress, compress2]
    Takes: unsigned char *to, unsigned long *room, const unsigned char *from, unsigned long size, ...
    Effects:
      - { Read: from, Size: size }
      - { Write: to, Size: '*room', From: from }
      - { Store: room, Value: { Measure: 0..*room, From: from } }
  - Name: uncompress2
    Takes: unsigned char *to, unsigned long *room, const unsigned char *from, unsigned long *size
    Effects:
      - { Read: from, Size: '*size' }
      - { Write: to, Size: '*room', From: from }
      - { Store: room, Value: { Measure: 0..*room, From: from } }
      - { Store: size, Value: { Measure: 0..*size, From: from } }
  # A z_stream starts with six words: next_in, avail_in, total_in, next_out, avail_out and total_out.
  - Name: [inflate, deflate]
    Takes: z_stream *stream, int flush
    Effects:
      - Write: '*(void **)(stream + 3 * sizeof(pointer))'
        Size: '*(unsigned *)(stream + 4 * sizeof(pointer))'
        From: '*(void **)stream'
      - Store: stream + sizeof(pointer)
        Type: unsigned
        Value: { Number: '0..*(unsigned *)(stream + sizeof(pointer))' }
      - { Store: stream + 2 * sizeof(pointer), Type: size, Value: { Number: any } }
      - Store: stream + 4 * sizeof(pointer)
        Type: unsigned
        Value: { Number: '0..*(unsigned *)(stream + 4 * sizeof(pointer))' }
      - { Store: stream + 5 * sizeof(pointer), Type: size, Value: { Number: any } }
  - Name: [inflateInit_, inflateInit2_, inflateReset, inflateEnd, inflateSetDictionary, zlibVersion, zError]
  - Name: [deflateInit_, deflateInit2_, deflateReset, deflateEnd, deflateSetDictionary, deflateParams]
  - Name: [inflateReset2, inflatePrime, deflatePrime, gzclearerr, gzdirect, gzoffset, crc32_combine, adler32_combine]
  - Name: deflatePending
    Takes: z_stream *stream, unsigned *bytes, int *bits
    Effects: [{ Write: bytes }, { Store: bits, Value: { Number: 0..7 } }]
  - Name: compressBound
    Takes: unsigned long size
    Returns: { Number: size..2 * size + 13, From: size }
  - Name: [crc32, crc32_z, adler32, adler32_z]
    Takes: unsigned long sum, const unsigned char *data, size_t size
    Returns: { Number: 0..0xffffffff, From: [sum, data] }
    Effects: { Read: data, Size: size }

Sinks:
  - { Name: [gzopen, gzopen_w], Args: [0], Checker: PathTraversal }
