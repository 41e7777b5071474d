C     clause: 6.1.3.1, 6.7
C     Integer constant expressions define names, bounds and lengths.
      PARAMETER (N = 3, M = -N+4*2, K = 2**N**2/(M-1))
      DIMENSION L(-N/2:M/N)
      CHARACTER*(N*2-1) S
      DATA L /1, 2, 3/
      S = 'ABCDEFG'
C     expect: INTEGER*4 5
      PRINT *, M
C     expect: INTEGER*4 128
      PRINT *, K
C     expect: INTEGER*4 3
      PRINT *, L(1)
C     expect: CHARACTER*5 'ABCDE'
      PRINT *, S
      END
