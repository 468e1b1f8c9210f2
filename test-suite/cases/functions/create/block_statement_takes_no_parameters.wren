//@ rule: grammar.block.as-statement
if (true) {|n| System.print(n) } //! compile error
