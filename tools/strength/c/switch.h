// Included at the top of each file that has seeded faults.

// Non-zero for a fault that is switched on, or whose first use is still to be recorded.
extern unsigned char faultIsWatched[];
int faultStrikes(int fault);

// Each use is placed so that it is evaluated whenever the fault could change what the program does. A run that never
// evaluates it is therefore the same with the fault as without.
#define FAULT(n) (__builtin_expect(faultIsWatched[n], 0) && faultStrikes(n))

// `<` and `<=` differ only for equal operands, and so do `>` and `>=`.
#define FAULT_BOUNDARY(n, left, operator, right)            \
  ({                                                        \
    __auto_type a##n = (left);                              \
    __auto_type b##n = (right);                             \
    (a##n operator b##n) != (a##n == b##n && FAULT(n));     \
  })

#define FAULT_AND(n, left, right) (FAULT(n) ? (left) || (right) : (left) && (right))
#define FAULT_OR(n, left, right) (FAULT(n) ? (left) && (right) : (left) || (right))
