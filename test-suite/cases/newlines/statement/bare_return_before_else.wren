//@ rule: newlines.statement.return-needs-newline
Fn.new {|done|
  if (done) return null else System.print("more")
  if (done) return else System.print("more") //! compile error
}
