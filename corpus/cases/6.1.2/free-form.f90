! clause: 6.1.2, 6.5
! The rules do not depend on the source form, or on where a line is
! broken.
integer :: i, j
real :: a
i = 7
j = 2
a = 2.0
! expect: REAL*4 1.5
print *, i / j / a
! expect: REAL*4 -4.0
print *, -a ** j
! expect: INTEGER*4 -1
print *, i - j &
    ** 3
! expect: LOGICAL*4 .TRUE.
print *, i - j .gt. a .and. .not. a .lt. 0
end
