//@ rule: lexical.shebang.exact-form
#!/usr/bin/env wren //! compile error
System.print("never")
