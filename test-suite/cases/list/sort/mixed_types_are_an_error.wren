//@ rule: list.sort.ascending
// The message depends on which way round the pair is compared.
[1, null].sort() //! runtime error
