C     clause: 6.2.2, 10.4
C     An operand of assumed length may be concatenated in a character
C     assignment, and anywhere if it is a named constant.
      CHARACTER P*(*), R*8
      PARAMETER (P = 'ABC')
      CALL JOIN(R, 'XY', P)
C     expect: CHARACTER*8 'XY-ABC  '
      PRINT *, R
C     expect: CHARACTER*6 'ABCABC'
      PRINT *, P//P
      END
      SUBROUTINE JOIN(R, A, B)
      CHARACTER*(*) R, A, B
      R = A//'-'//B
      END
