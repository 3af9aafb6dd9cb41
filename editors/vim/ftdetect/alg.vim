autocmd BufRead,BufNewFile *.alg setlocal filetype=alg
