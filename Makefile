.PHONY: build release test lint api cross bench docs generate

build:
	CGO_ENABLED=0 go build -buildvcs=true -o alg .

release:
	go run ./cmd/release

test:
	go test ./...

bin/golangci-lint: tools/go.mod tools/go.sum
	cd tools && go build -o ../bin/golangci-lint github.com/golangci/golangci-lint/v2/cmd/golangci-lint

lint: bin/golangci-lint
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go build ./...
	go vet ./...
	GOOS=js GOARCH=wasm go vet .
	bin/golangci-lint run ./...

bin/api: tools/go.mod tools/go.sum $(wildcard tools/api/*.go)
	cd tools && go test ./api && go build -o ../bin/api ./api

# The commit of the last release.
RELEASED = 81c0c2c041d242e00a5ec7df082c2f08f1e352f3

api: bin/api
	.ci/api $(RELEASED)

# Compiles for the other systems that have archives.
cross:
	for target in darwin/arm64 windows/amd64; do GOOS=$${target%/*} GOARCH=$${target#*/} go build ./... || exit 1; done

bench:
	go test -run '^$$' -bench . -benchmem -cpu 1 ./...

# Rewrites the pages that are generated from the code.
docs:
	go test ./eval ./eval/internal/geometry -run 'TestGeneratedPage|TestTableOfTheorems' -cpu 1 -p 1 -update

# Rewrites the vector kernels.
generate:
	cd tools && go run ./kernel -pkg modp -out ../algebra/internal/modp/kernel_amd64.s -stubs ../algebra/internal/modp/kernel_amd64.go
	cd tools && go run ./matvec -pkg matvec -out ../algebra/internal/matvec/kernel_amd64.s -stubs ../algebra/internal/matvec/kernel_amd64.go
	cd tools && go run ./dense -pkg dense -out ../algebra/internal/dense/kernel_amd64.s -stubs ../algebra/internal/dense/kernel_amd64.go
