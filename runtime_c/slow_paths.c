#include "slow_paths.h"

#ifdef MS_HAS_PRESERVING_STUB

const char *const ms_all_memory = "";

/* Calls %rax with the two words above its return address, and changes no other general register. */
__asm__(".pushsection .text\n"
        ".globl ms_preserving_stub\n"
        ".hidden ms_preserving_stub\n"
        ".type ms_preserving_stub, @function\n"
        "ms_preserving_stub:\n"
        "push %rbp; mov %rsp, %rbp\n"
        "push %rdi; push %rsi; push %rdx; push %rcx; push %r8; push %r9; push %r10; push %r11\n"
        "mov 16(%rbp), %rdi; mov 24(%rbp), %rsi\n"
        "and $-16, %rsp; call *%rax; lea -64(%rbp), %rsp\n"
        "pop %r11; pop %r10; pop %r9; pop %r8; pop %rcx; pop %rdx; pop %rsi; pop %rdi\n"
        "pop %rbp; ret\n"
        ".size ms_preserving_stub, . - ms_preserving_stub\n"
        ".popsection");

#endif
