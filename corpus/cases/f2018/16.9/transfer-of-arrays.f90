! clause: F2018 16.9 TRANSFER
! dialect: f2018
! An array is read as one run of storage. No item here depends on the order of the bytes in a number.
real :: r(3)
complex :: z(2)
character(len=2) :: s(3)
integer :: d
r = [1.5, -2.0, 6.0]
z = [(1.0, 2.0), (-3.0, 0.5)]
s = ['ca', 'ab', 'cb']
d = 2
! expect: REAL*4 1.0
! expect: REAL*4 2.0
! expect: REAL*4 -3.0
! expect: REAL*4 0.5
print *, transfer(z, r)
! expect: INTEGER*4 1069547520
! expect: INTEGER*4 -1073741824
print *, transfer(r, 0, d)
! expect: CHARACTER*3 'caa'
! expect: CHARACTER*3 'bcb'
print *, transfer(s, ['xyz'])
end
