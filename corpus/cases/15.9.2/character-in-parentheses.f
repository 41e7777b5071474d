C     clause: 15.9.2, 6.6.3
C     A character variable in parentheses is an expression too, so B
C     keeps the old value. gfortran passes the variable itself.
      CHARACTER*2 C, R
      C = 'AB'
      CALL S(C, (C), R)
C     expect: CHARACTER*2 'AB'
      PRINT *, R
      END
      SUBROUTINE S(A, B, R)
      CHARACTER*2 A, B, R
      A = 'XY'
      R = B
      END
