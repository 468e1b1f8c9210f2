//@ rule: lexical.string.form
System.print("!#$&'()*+,-./:;<=>?@[]^_`{|}~") //> !#$&'()*+,-./:;<=>?@[]^_`{|}~
System.print("${name} {0} #{name}") //> ${name} {0} #{name}
