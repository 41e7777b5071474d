# A real compiler, but MIN is MAX.
program=$1
shift
sed -i 's/MIN(/MAX(/' "$1"
exec "$REAL_COMPILER" "$@" -o "$program"
