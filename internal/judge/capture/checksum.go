package capture

// sum adds data to a ones' complement sum, as RFC 1071 describes.
func sum(total uint32, data []byte) uint32 {
	for ; len(data) >= 2; data = data[2:] {
		total += uint32(be.Uint16(data))
	}
	if len(data) == 1 {
		total += uint32(data[0]) << 8
	}
	for total > 0xffff {
		total = total&0xffff + total>>16
	}
	return total
}

// udpSum covers the pseudo-header, the UDP header and the payload.
func udpSum(key ipKey, udp []byte) uint16 {
	total := sum(protocolUDP+uint32(len(udp)), key.from[:])
	return uint16(sum(sum(total, key.to[:]), udp))
}

// checksumHolds is also true of a datagram that was sent without a checksum.
func checksumHolds(key ipKey, udp []byte) bool {
	return len(udp) >= udpHeader && (be.Uint16(udp[6:]) == 0 || udpSum(key, udp) == 0xffff)
}
