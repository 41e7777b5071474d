C     clause: 10.1
C     dialect: sun
C     An assignment converts to the size of its variable. A default
C     integer constant widens an INTEGER*2 operand first.
      INTEGER I2*2, J2*2, I4*4
      REAL R4*4
      DOUBLE PRECISION DP
      COMPLEX C8, C16*16
      J2 = 29002
      I4 = (J2*2)+1
      DP = 6.4D0
      R4 = DP
      C8 = (3.0,5.0)
      I2 = C8
      C16 = C8
C     expect: INTEGER*4 58005
      PRINT *, I4
C     expect: REAL*4 6.4
      PRINT *, R4
C     expect: INTEGER*2 3
      PRINT *, I2
C     expect: COMPLEX*16 (3.0D0,5.0D0)
      PRINT *, C16
      END
