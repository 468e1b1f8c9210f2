//@ rule: lexical.raw.form
var name = """Skua"""
System.print(name == "Skua") //> true
System.print(name.type) //> String
System.print("""ab""".count + 1) //> 3
