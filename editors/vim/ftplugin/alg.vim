if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:# commentstring=#\ %s iskeyword+=39 suffixesadd=.alg
let b:undo_ftplugin = 'setlocal comments< commentstring< iskeyword< suffixesadd<'
