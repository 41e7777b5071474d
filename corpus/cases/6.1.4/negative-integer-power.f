C     clause: 6.1.4, 6.1.5
C     An integer to a negative power is one over the positive power, by
C     integer division. f2c refuses the first of these.
      N = -3
C     expect: INTEGER*4 0
      PRINT *, 2**(-3)
C     expect: INTEGER*4 1
      PRINT *, 1**N
C     expect: INTEGER*4 -1
      PRINT *, (-1)**N
C     expect: INTEGER*4 1
      PRINT *, (-1)**(N-1)
      END
