// Command site builds alg's page for the browser, and serves it on this computer. Any static host can carry the folder.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"alg/internal/site"
)

func main() {
	folder := flag.String("o", "site", "the `folder` to write")
	address := flag.String("serve", "localhost:8080", "the `address` to serve on; empty only builds")
	flag.Parse()
	log.SetFlags(0)
	if err := site.Build(context.Background(), *folder); err != nil {
		log.Fatal(err)
	}
	if fmt.Println("The page is in", *folder); *address == "" {
		return
	}
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatalf("%v\nchoose another port with -serve localhost:8081", err)
	}
	fmt.Printf("Open http://%v/ in a browser; Ctrl-C ends.\n", listener.Addr())
	server := &http.Server{Handler: http.FileServer(http.Dir(*folder)), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.Serve(listener))
}
