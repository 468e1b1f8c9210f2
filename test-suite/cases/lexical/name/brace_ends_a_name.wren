//@ rule: lexical.name.form
// In ASCII, { follows z.
class Quiz{
  static buzz{"rung"}
}
System.print(Quiz.buzz) //> rung
