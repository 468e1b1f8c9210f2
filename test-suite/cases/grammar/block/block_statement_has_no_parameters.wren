//@ rule: grammar.block.as-statement
for (n in [1]) {|n| n } //! compile error
