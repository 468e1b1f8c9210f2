//@ rule: variables.module.single, lexical.name.form
// The pairs collide under the multipliers 31 and 33, under FNV-1a and under CRC-32.
var Aa = 1
var BB = 2
var Ab = 3
var BA = 4
var declinate = 5
var macallums = 6
var plumless = 7
var buckeroo = 8
System.print([Aa, BB, Ab, BA, declinate, macallums, plumless, buckeroo]) //> [1, 2, 3, 4, 5, 6, 7, 8]
