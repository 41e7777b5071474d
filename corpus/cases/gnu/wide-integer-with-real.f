C     clause: 6.1.4
C     dialect: gnu
C     An integer of any size takes the type of the real operand, and may
C     lose digits.
      INTEGER*8 K
      K = 16777217
C     expect: REAL*4 16777216.0
      PRINT *, K+0.0
      END
