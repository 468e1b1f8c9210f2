//@ rule: calls.getter.call, calls.missing.error
class Diary {
  construct new() { _secret = "hidden" }
  hint { _secret[0] }
}
System.print(Diary.new().hint) //> h
Diary.new().secret //! runtime error: Diary does not implement 'secret'.
