//@ rule: lexical.space.separates-tokens
var sum=0
for(n in[1,2,3])if(n!=2)sum=sum+n
System.print(sum>3?"many":"few") //> many
