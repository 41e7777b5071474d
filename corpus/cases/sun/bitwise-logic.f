C     clause: 6.4.2
C     dialect: sun
C     A logical operator works on integers bit by bit, and gives an
C     integer.
      INTEGER*2 I1, I2
      I1 = 12
      I2 = 10
C     expect: INTEGER*2 8
      PRINT *, I1 .AND. I2
C     expect: INTEGER*2 14
      PRINT *, I1 .OR. I2
C     expect: INTEGER*2 -11
      PRINT *, .NOT. I2
      END
