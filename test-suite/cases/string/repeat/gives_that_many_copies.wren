//@ rule: string.repeat.result
for (times in 1..3) System.print("tic" * times)
//> tic
//> tictic
//> tictictic
