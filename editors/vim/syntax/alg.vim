" Syntax of alg scripts.
scriptencoding utf-8
if exists('b:current_syntax')
  finish
endif

syntax iskeyword @,48-57,_,39,192-255
syntax match algOperator "[-+*/^=<>!∧∨∩−·×⌋⌊⌟⌞|~†∈∉⇒]\|\.\.\|\\/\|\\\a*"
syntax match algNumber "\<\d\+\%(\.\d\+\)\?\>"
syntax match algFunction "\<\d\@!\k\+\ze("
syntax match algStatement "\%(\%(^\|;\|\<do\>\|\<else\>\)\s*\)\@<=\%(assert\|assume\|import\|lines\|line\|parameters\|points\|point\|tensor\|trace\|use\|vectors\|while\)\>"
syntax keyword algKeyword and do else end for if in not on or then
syntax keyword algBoolean true false
syntax region algString start=+"+ skip=+\\\\\|\\"+ end=+"\|$+
syntax match algComment "#.*" contains=@Spell
syntax region algBracket matchgroup=algDelimiter start="\[" end="\]" contains=algBracket,algOperator,algComment

highlight default link algOperator Operator
highlight default link algNumber Number
highlight default link algFunction Function
highlight default link algStatement Statement
highlight default link algKeyword Keyword
highlight default link algBoolean Boolean
highlight default link algString String
highlight default link algComment Comment
highlight default link algBracket Type
highlight default link algDelimiter Delimiter

let b:current_syntax = 'alg'
