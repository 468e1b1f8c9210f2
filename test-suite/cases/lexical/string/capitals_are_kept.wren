//@ rule: lexical.string.form
System.print("McAllister of Skye") //> McAllister of Skye
