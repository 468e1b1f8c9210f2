//@ rule: string.replace.result
// All three start with the byte 0xc3.
var vowels = "éèê"
System.print(vowels.replace(vowels[2], "-")) //> é-ê
